//! How the address counter and the display shift move through memory.

use super::state::{Memory, State, CGRAM_BYTES, ICON_BYTES};

impl State {
    fn address_of(&self, cell: u8) -> u8 {
        let lines = self.layout();
        cell / lines.cells_each * lines.stride + cell % lines.cells_each
    }

    /// An address that does not exist is replaced by the one that it acts as.
    pub(crate) fn point_at(&mut self, memory: Memory, address: u8) {
        self.memory = memory;
        self.address = match memory {
            Memory::Ddram => self.address_of(self.cell_of(address)),
            Memory::Cgram => address % CGRAM_BYTES,
            Memory::Icons => address % ICON_BYTES,
        };
    }

    pub(crate) fn step(&mut self, up: bool) {
        let next = match self.memory {
            Memory::Ddram => self.address_of(self.beside(self.cell_of(self.address), up)),
            _ if up => self.address + 1,
            _ => self.address.wrapping_sub(1),
        };
        self.point_at(self.memory, next);
    }

    pub(crate) fn shift_display(&mut self, left: bool) {
        self.shift = self.beside(self.shift, left);
    }

    fn beside(&self, cell: u8, up: bool) -> u8 {
        (cell + if up { 1 } else { self.cells() - 1 }) % self.cells()
    }

    pub(crate) fn addressed(&mut self) -> &mut u8 {
        match self.memory {
            Memory::Ddram => &mut self.ddram[usize::from(self.cell_of(self.address))],
            Memory::Cgram => &mut self.cgram[usize::from(self.address)],
            Memory::Icons => &mut self.icons[usize::from(self.address)],
        }
    }
}
