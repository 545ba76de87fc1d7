//! Division for chips that have no instruction for it.

/// The quotient and the remainder, by long division. `divisor` must not be 0.
///
/// On a Cortex-M0 or an AVR, `/` would link a routine of more than ten times this size.
#[inline(never)]
pub(crate) const fn divide(dividend: u32, divisor: u32) -> (u32, u32) {
    // The dividend's bits move out at the left as the quotient's move in at the right.
    let (mut quotient, mut remainder, mut bits) = (dividend, 0, u32::BITS as u8);
    while bits > 0 {
        remainder = 2 * remainder + (quotient >> 31);
        quotient <<= 1;
        if remainder >= divisor {
            remainder -= divisor;
            quotient += 1;
        }
        bits -= 1;
    }
    (quotient, remainder)
}

#[test]
fn agrees_with_the_operators() {
    let edges = [
        1,
        2,
        9,
        10,
        11,
        350,
        65_536,
        1 << 31,
        (1 << 31) + 1,
        u32::MAX,
    ];
    for dividend in edges.into_iter().chain([0]) {
        for divisor in edges {
            let expected = (dividend / divisor, dividend % divisor);
            assert_eq!(divide(dividend, divisor), expected);
        }
    }
}
