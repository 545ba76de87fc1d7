//! One call of `Menu::show`, which runs the page's closure to survey, to act and to draw.

use super::layout::{Layout, Look};
use super::pen::Draw;
use super::place::{Finding, Id, Survey};
use super::{Menu, Words};
use crate::{input::Event, Canvas};

/// Why the closure is running.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Task {
    /// To find the selected item.
    Survey,
    /// A second try at that, in which a list looks further.
    Search,
    Act,
    Draw,
}

/// An item's part in this run of the closure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Bystander,
    /// It is the submenu that leads to the page which this run is for.
    Way,
    /// It is the selected item of the page on show, and is being drawn.
    Focus,
    /// It is that item, and must act on the event. Unless it is being edited, that is a select.
    Chosen,
    /// It was chosen, and that has committed its edit.
    Committed,
}

/// The page that [`Menu::show`] is building. Each call of a method adds an item below the last.
///
/// An item is known from frame to frame by its kind and its label. So the selection follows it when
/// others come and go, and if it goes itself, its edit is discarded or its submenu closes.
/// Submenus stay open when the user's own change renames them, as a change of language does.
#[derive(Debug)]
#[repr(C)] // Keeps the small fields within reach of Thumb's short loads.
pub struct Ui<'a> {
    pub(super) task: Task,
    /// What the selected item must act on. It is `None` in every other run.
    pub(super) event: Option<Event>,
    /// The part of the item that was added last, and whether its edit would be live.
    pub(super) role: Role,
    pub(super) is_live: bool,
    /// What `live` and `keyed` have said of the next item.
    pub(super) next_is_live: bool,
    survey: Survey,
    pub(super) next_key: Option<u32>,
    pub(super) menu: &'a mut Menu,
    pub(super) words: &'static Words,
    /// How many submenus down the running closure is, and how many items it has added.
    pub(super) depth: usize,
    pub(super) added: usize,
    /// How many submenus down the page is that this run is for.
    pub(super) goal: usize,
    pub(super) layout: Layout<'a>,
}

pub(super) type Page<'a> = &'a mut dyn FnMut(&mut Ui<'_>);

// On AVR, a variable costs several times as much to reach in a large stack frame, such as `main`'s.
#[cfg_attr(target_arch = "avr", inline(never))]
pub(super) fn show<'a>(
    menu: &'a mut Menu,
    canvas: &'a mut Canvas<'a>,
    event: Option<Event>,
    now_ms: u32,
    page: Page<'_>,
) {
    let event = menu.activity.note(event, now_ms, menu.is_editing());
    let quiet_ms = menu.activity.timer.quiet_ms(now_ms);
    act_and_draw(menu, Some(canvas), event, quiet_ms, page);
}

/// Without a canvas, it only acts.
pub(super) fn act_and_draw<'a>(
    menu: &'a mut Menu,
    canvas: Option<&'a mut Canvas<'a>>,
    event: Option<Event>,
    quiet_ms: u32,
    page: Page<'_>,
) {
    let was_editing = menu.is_editing();
    menu.path.was_left = false;
    let mut ui = Ui {
        task: Task::Survey,
        event: None,
        role: Role::Bystander,
        is_live: false,
        next_is_live: false,
        survey: Survey::new(),
        next_key: None,
        words: &Words::ENGLISH,
        depth: 0,
        added: 0,
        goal: 0,
        layout: Layout::new(canvas, quiet_ms),
        menu,
    };

    let is_gone = ui.find_selection(page);
    ui.menu.path.expects_new_labels = false;
    if let Some(event) = event {
        match (event, was_editing) {
            // An event that was meant for an item which has gone must not reach its successor.
            (Event::Select, _) | (_, true) if is_gone => {}
            (Event::Select, _) | (_, true) => {
                ui.menu.path.expects_new_labels = true;
                ui.event = Some(event);
                ui.run(Task::Act, page);
                ui.event = None;
            }
            (Event::Back, _) => ui.menu.path.leave(ui.menu.path.depth),
            (turn, _) => {
                let down = matches!(turn, Event::Down | Event::Clockwise);
                ui.menu.path.step(down, ui.layout.items);
            }
        }
        ui.find_selection(page);
        // The application may pick its labels before the next frame. By then anything may have
        // taken a submenu's place, and an edit must not go on in there.
        if ui.menu.is_editing() {
            ui.menu.path.expects_new_labels = false;
        }
    }

    ui.layout.first_item = ui.menu.path.scroll(ui.layout.items, ui.layout.in_view);
    ui.run(Task::Draw, page);
    ui.layout.blank_the_rest();
}

impl Menu {
    /// Closes whatever is open below the page that is `depth` submenus down.
    fn close_to(&mut self, depth: usize) {
        self.path.depth = self.path.depth.min(depth as u8);
        self.edit = None;
    }
}

impl Ui<'_> {
    /// Finds the selected item of each open page anew. Returns whether one of them has gone.
    #[inline(never)]
    fn find_selection(&mut self, page: Page<'_>) -> bool {
        let mut is_gone = false;
        self.goal = 0;
        loop {
            let finding = self.find_on_page(page);
            is_gone |= finding == Finding::Gone;
            // If another item is selected now, its namesakes are counted. That is tried only once,
            // because a label may change on every run.
            if finding != Finding::Found {
                is_gone |= self.find_on_page(page) == Finding::Gone;
            }
            let open = usize::from(self.menu.path.depth);
            // The closure has called `leave`, or what was taken for a renamed submenu is none.
            if self.goal > open || self.survey.length == 0 {
                self.menu.close_to(self.goal.wrapping_sub(1));
                (self.goal, is_gone) = (0, true);
            } else if self.goal < open {
                self.goal += 1;
            } else {
                return is_gone;
            }
        }
    }

    /// Finds the selected item of one page anew. If it has gone, closes what was open below it.
    fn find_on_page(&mut self, page: Page<'_>) -> Finding {
        self.run(Task::Survey, page);
        if !self.survey.is_found {
            self.run(Task::Search, page);
        }
        let path = &mut self.menu.path;
        let length = self.survey.length as u16;
        let is_as_long = core::mem::replace(path.length(self.goal), length) == length;
        let may_be_renamed = path.expects_new_labels && is_as_long && self.goal < path.depth.into();
        let finding = self.survey.conclude(path.place(self.goal));
        if finding == Finding::Gone && !may_be_renamed {
            self.menu.close_to(self.goal);
        }
        finding
    }

    #[inline(never)]
    fn run(&mut self, task: Task, page: Page<'_>) {
        (self.task, self.survey) = (task, Survey::new());
        self.run_page(0, page);
    }

    /// Runs the closure of the page that is `depth` submenus down.
    #[inline(never)]
    pub(super) fn run_page(&mut self, depth: usize, page: Page<'_>) {
        let outer = (self.depth, self.added);
        (self.depth, self.added) = (depth, 0);
        page(self);
        if self.added == 0 {
            self.back(self.words.empty);
        }
        if depth == self.goal {
            (self.survey.length, self.layout.items) = (self.added, self.added);
        }
        (self.depth, self.added) = outer;
    }

    /// Adds an item to the running page. `id` holds all that identifies it but its label.
    pub(super) fn add(&mut self, id: Id, label: &str) {
        self.is_live = core::mem::take(&mut self.next_is_live);
        let id = match self.next_key.take() {
            Some(key) => id.and(key),
            None => id.and_text(label),
        };
        let index = self.added;
        self.added = index.wrapping_add(1);
        let place = self.menu.path.place(self.depth);
        if self.depth == self.goal {
            self.survey.see(id, index, place);
        }
        self.role = if index != place.index.into() || id != place.id {
            Role::Bystander
        } else if self.depth < self.goal {
            Role::Way
        } else {
            match self.task {
                Task::Act => Role::Chosen,
                Task::Draw => Role::Focus,
                _ => Role::Bystander,
            }
        };
    }

    /// Draws the item that was added last, if this run draws its page.
    #[inline(never)]
    pub(super) fn draw(&mut self, label: &str, value: &dyn Draw) {
        if self.task != Task::Draw || self.depth != self.goal {
            return;
        }
        let index = self.added.wrapping_sub(1);
        self.layout.look = if index != self.menu.path.place(self.depth).index.into() {
            Look::Plain
        } else if self.menu.is_editing() {
            Look::Editing
        } else {
            Look::Selected
        };
        self.layout.item(index, label, value);
    }
}
