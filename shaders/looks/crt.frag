// CRT: a beam draws lines on a curved tube, behind a grille of red, green and blue phosphors.
uniform sampler2D picture; // with a little glow, for the light that scatters in the glass

const float TAU = 6.2831853;
const float BULGE = 0.035;
const float CORNER = 9.0; // radius, in cells

void main() {
  vec2 centred = position() / (SIZE / 2.0) - 1.0;
  centred *= 1.004 + BULGE * centred.yx * centred.yx;
  vec2 at = (centred + 1.0) * (SIZE / 2.0);

  // A line needs three pixels or so; on a small screen it takes in several rows of cells.
  float pitch = exp2(max(0.0, ceil(log2(2.9 / cellSize.y))));
  float line = at.y / pitch;
  float gap = round(line);
  vec3 signal = between(picture, vec2(at.x, pitch * (gap + clamp(2.5 * (line - gap), -0.5, 0.5))));
  vec3 light = signal * signal;

  // A brighter beam is wider. The wave averages to 1, so the lines cost no light.
  vec3 depth = mix(vec3(0.9), vec3(0.42), light);
  light *= 1.0 - depth * cos(TAU * line);

  // The grille is fixed to the screen's pixels, or it would beat against them.
  float phosphor = mod(floor(gl_FragCoord.x / max(1.0, floor(cellSize.x / 6.0))), 3.0);
  vec3 grille = 3.0 * max(1.0 - abs(phosphor - vec3(0.0, 1.0, 2.0)), 0.0);
  bool hasRoom = pitch == 1.0 && cellSize.x == cellSize.y;
  light *= mix(vec3(1.0), grille, hasRoom ? 0.14 : 0.0);

  // Unlit glass is not quite black, the corners are dim, and the brightest lines roll off instead of clipping.
  vec2 rim = centred * centred;
  light = (light * 1.18 + 0.0022) * (1.0 - 0.3 * rim.x * rim.x) * (1.0 - 0.3 * rim.y * rim.y);
  vec3 squared = light * light;
  light *= inversesqrt(sqrt(1.0 + 0.8 * squared * squared));

  float outside = length(max(abs(at - SIZE / 2.0) - (SIZE / 2.0 - CORNER), 0.0)) - CORNER;
  paint(sqrt(light) * smoothstep(0.0, 1.5, -outside));
}
