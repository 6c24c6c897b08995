// Formulas in the styles of tixy, Shadertoy and bytebeat, held to the same standards as fixtures/formulas.json.

const EXACT = {
  'zero divisor': 'x / y',
  'remainder by time': '(x * y) % t * 3',
  'signed quotient': '128 + (x - 128) * 9 / (y - 128)',
  'negative zero': '100 / ((x - 128) * y) + 99',
  'quotient in a choice': 'x == y ? 255 : 1000 / abs(x - y)',
  'rounded infinity': 'mod(ceil(300 / y), 37) + (ceil(x / y) * 3 ^ t) % 99',
  'least quotient': 'min(9000 / (x + y), 200)',
  'floored quotient': 'floor((x - 99) / (y - 77)) * 9 & 255',
  roundings: '[round((x - 128) / 7) * 7 + 128, ceil((y - 50) / 16) * 16, 128 + 99 * sign(x - y)]',
  checkers: '((x + t >> 5) + (y >> 5)) % 2 * 255',
  bytebeat: '(x * (t >> 5 | y >> 3)) >> (t >> 6) & 255',
  'sliding bit': '(x ^ y) & 1 << (t >> 5) ? 255 : 0',
  'wrapping shift': '(x << y) >> 24 & 255',
  hash: '(x * 374761393 + y * 668265263) >> 13 & 255',
  'signed hash': '128 + (x * 73856093 ^ y * 19349663) % 128',
  'large product': 'x * x * y * y * t % 251',
  'value of and': '(x & y) && t || 40',
  'whole power': '2 ** (x >> 5) + (-1) ** y * 9 + 20',
  palette: 'const colours = [[240, 80, 60], [250, 200, 90], [40, 90, 160]]\nreturn colours[(x + y + t >> 5) % 3]',
  'varying count': 'let v = y\nfor (let i = 0; i < x >> 5; i++) v = (v * 5 + i) % 256\nreturn v',
  'early return': 'for (let i = 1; i < 7; i++) {\n  if (x % (i + 1) == y % 7) return i * 40\n}\nreturn [30, 0, 0]',
  'break and continue':
    'let n = 0\nfor (let i = 0; i < 8; i++) {\n  if (x >> i & 1) continue\n  n += 30\n  if (n > y) break\n}\nreturn n',
  'four variables':
    'let a = x & 15, b = y & 15, c = t & 15, d = 1\nfor (let i = 0; i < 5; i++) [a, b, c, d] = [b, c, d, a + d & 15]\nreturn [a * 16, b * 16, (c ^ d) * 16]',
  'nested loops':
    'let n = 0\nfor (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) n += (x + i * 9 ^ y + j * 9) & 16\nreturn n',
  'nearest point':
    'let d = 1e9\nfor (let i = 1; i < 7; i++) d = min(d, (x - i * 97 % 256) ** 2 + (y - i * i * 41 % 256) ** 2)\nreturn d / 32',
  'three shared': 'const a = x ^ y, b = x + t & 255, c = y * 3 & 255\nreturn [a + b - c, b + c - a, c + a - b]',
};

const CLOSE = {
  'tixy ripple': '255 * sin(t / 10 - hypot(x / 16 - 7.5, y / 16 - 7.5))',
  'tixy product': '128 + 127 * sin(x / 20) * cos(y / 20 + t / 10)',
  'tixy cells': '255 * sin(floor(x / 16) * floor(y / 16) + t / 20)',
  'tixy tangent': '128 + 30 * tan(x / 90 + y / 70)',
  'shadertoy start':
    'const wave = (p) => 255 * (0.5 + 0.5 * cos(t / 25 + p))\nreturn [wave(x / 256), wave(y / 256 + 2), wave(x / 256 + 4)]',
  neon: 'const d = abs(sin(hypot(x - 128, y - 128) / 16 + t / 20) / 8)\nconst g = 0.02 / d\nreturn [255 * g, 120 * g, 40 * g]',
  spiral: 'const u = x - 128, v = y - 128\nreturn 128 + 127 * sin(3 * atan2(v, u) + hypot(u, v) / 8 - t * TAU / 64)',
  tunnel: 'const u = x - 127.5, v = y - 127.5, r = hypot(u, v)\nreturn grey(r * (1 + sin(600 / r + t / 8)))',
  'log spiral': 'const u = x - 127.5, v = y - 127.5\nreturn 128 + 127 * cos(6 * log(hypot(u, v)) + 2 * atan2(v, u))',
  'hue wheel': 'hsv(atan2(y - 128, x - 128) / TAU + t / 256, min(hypot(x - 128, y - 128) / 100, 1), 1)',
  'hsv of three': 'hsv(x / 256, 0.6 + 0.4 * sin(y / 20), 0.5 + 0.5 * cos(t / 30 + x / 40))',
  sphere: 'grey(2.5 * sqrt(100 ** 2 - (x - 128) ** 2 - (y - 128) ** 2))',
  metaballs:
    'const ball = (a, b) => 900 / ((x - a) ** 2 + (y - b) ** 2)\nconst f = ball(128 + 60 * cos(t / 20), 128) + ball(100, 128 + 70 * sin(t / 15))\nreturn [255 * smoothstep(0.8, 1.2, f), 100 * f, 60]',
  sigmoid: '255 / (1 + exp((y - x) / 12))',
  growth: 'exp(x / 30) * y / 255',
  stripes: '255 * step(0.5, fract(x / 37.3 + 0.2 * sin(y / 19)))',
  sawtooth: 'hypot(x - 100, y - 90) * 5 % 200',
  'waves by time': '128 + 127 * sin(x / (t + 1) + y / 40)',
  'divided by time': '128 + 127 * cos(x / t)',
  octaves:
    'let v = 0, a = 64, f = 0.02\nfor (let i = 0; i < 4; i++) {\n  v += a * sin(x * f + y * f / 3 + i)\n  a /= 2\n  f *= 2\n}\nreturn 128 + v',
  quasicrystal:
    'let v = 0\nfor (let i = 0; i < 5; i++) v += cos((x * cos(i * PI / 5) + y * sin(i * PI / 5)) / 5 + t * TAU / 128)\nreturn 128 + 25 * v',
  warp: 'let u = x / 40, v = y / 40\nfor (let i = 1; i < 4; i++) {\n  u += 0.6 / i * sin(i * v + t / 30)\n  v += 0.6 / i * cos(i * u)\n}\nreturn [128 + 127 * sin(u), 128 + 127 * sin(v), 180]',
  julia:
    'let a = (x - 128) / 90, b = (y - 128) / 90, n = 0\nfor (let i = 0; i < 9; i++) {\n  if (a * a + b * b > 4) break;\n  [a, b] = [a * a - b * b - 0.8, 2 * a * b + 0.156]\n  n++\n}\nreturn n * 28',
  'turning square':
    'const a = t * TAU / 256, c = cos(a), s = sin(a), u = x - 128, v = y - 128\nreturn 255 * smoothstep(62, 58, max(abs(u * c - v * s), abs(u * s + v * c)))',
  flower:
    'const u = x - 128, v = y - 128\nreturn hypot(u, v) < 70 + 30 * cos(5 * atan2(v, u) + t / 20) ? [255, 90, 140] : [20, 20, 40]',
  vignette: 'const k = pow(16 * x * y * (255 - x) * (255 - y) / 255 ** 4, 0.3)\nreturn [255 * k, 200 * k, 140 * k]',
  highlight: '255 * max(sin(x / 30) * sin(y / 30), 0) ** 8',
  interference: '128 + 63 * (sin(hypot(x - 80, y - 128) / 3 - t / 4) + sin(hypot(x - 176, y - 128) / 3 - t / 4))',
};

const casesOf = (texts, exact) => Object.entries(texts).map(([name, text]) => ({ name, exact, text }));

export const MORE_CASES = [...casesOf(EXACT, true), ...casesOf(CLOSE, false)];
