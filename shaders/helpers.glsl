// Exact int32 arithmetic and early endings. The compiler copies in only the paragraphs that a program uses.
// Drivers disagree on signed overflow, abs(), unary minus, zero divisors and negative operands of / and %,
// so all of that is done in uint, whose conversions keep the bits and whose arithmetic wraps.
// These are macros because drivers inline calls in quadratic time: seconds, for a long program.
// The arms of ?: compute nothing, or SwiftShader takes exponential time over a chain of them in a loop.

#define add(a, b) int(uint(a) + uint(b))

#define subtract(a, b) int(uint(a) - uint(b))

#define multiply(a, b) int(uint(a) * uint(b))

#define magnitude(a) uint(multiply(a, a < 0 ? -1 : 1))

#define divideNatural(a, b) int(uint(a) / max(uint(b), 1u))

#define remainderNatural(a, b) int(uint(a) % max(uint(b), 1u))

// Rounds toward zero.
#define divide(a, b) multiply(divideNatural(magnitude(a), magnitude(b)), (a ^ b) < 0 ? -1 : 1)

// From 0 to |b| - 1. For a negative a, ~a is -a - 1, so its remainder counts down from the top.
#define mask(a) (a < 0 ? -1 : 0)
#define remainder(a, b) add(mask(a) ^ remainderNatural(mask(a) ^ a, magnitude(b)), uint(mask(a)) & magnitude(b))

#define addOverflows(a, b) (((a ^ add(a, b)) & (b ^ add(a, b))) < 0)

#define subtractOverflows(a, b) (((a ^ b) & (a ^ subtract(a, b))) < 0)

// Long multiplication in 16-bit halves, none of whose steps overflows. The 0x8000 adds 2^31 to the product,
// which leaves its upper word 0 exactly when it fits.
#define hi(a) ((a) >> 16)
#define lo(a) ((a) & 0xFFFF)
#define carried(a, b) (hi(a) * lo(b) + lo(hi(multiply(lo(a), lo(b)))) + 0x8000)
#define multiplyOverflows(a, b) (hi(a) * hi(b) + hi(carried(a, b)) + hi(lo(carried(a, b)) + lo(a) * hi(b)) != 0)

// A cell that errs or halts takes note and runs on, and its values are ignored.
// Drivers compile hundreds of returns, or even of branches, very slowly.
#define endIf(condition) ended = ended || (condition)

// A zero divisor gives the cell a colour, unless it had ended already.
#define paintIf(condition, colour) colour = colour || (!ended && (condition)); endIf(colour)
