// Exact int32 arithmetic. The compiler copies in only the paragraphs that a program calls.
// Drivers disagree on signed overflow, abs(), unary minus and negative operands of / and %,
// so all of that is done in uint, whose conversions keep the bits and whose arithmetic wraps.

uint magnitude(int value) {
  return value < 0 ? 0u - uint(value) : uint(value);
}

// Rounds toward zero. b is not 0, and the quotient fits.
int divide(int a, int b) {
  uint quotient = magnitude(a) / magnitude(b);
  return int((a ^ b) < 0 ? 0u - quotient : quotient);
}

// From 0 to |b| - 1, whatever the signs. b is not 0.
int modulo(int a, int b) {
  uint size = magnitude(b);
  // For a negative a, ~a is -a - 1, which counts down from the top of the range.
  uint rest = uint(a < 0 ? ~a : a) % size;
  return int(a < 0 ? size - 1u - rest : rest);
}

// 10 * value alone may not fit, though the sum does.
int appendDigit(int value, int digit) {
  return int(uint(value) * 10u + uint(digit));
}

bool addOverflows(int a, int b) {
  int sum = int(uint(a) + uint(b));
  return ((a ^ sum) & (b ^ sum)) < 0;
}

bool subtractOverflows(int a, int b) {
  int difference = int(uint(a) - uint(b));
  return ((a ^ b) & (a ^ difference)) < 0;
}

bool multiplyOverflows(int a, int b) {
  uint larger = max(magnitude(a), magnitude(b));
  uint smaller = min(magnitude(a), magnitude(b));
  uint limit = (a ^ b) < 0 ? 0x80000000u : 0x7FFFFFFFu;
  // The product over 65536, which is exact while the smaller factor has 16 bits.
  uint upper = (larger >> 16) * smaller + (((larger & 0xFFFFu) * smaller) >> 16);
  return smaller > 0xFFFFu || upper > 0x8000u || larger * smaller > limit;
}
