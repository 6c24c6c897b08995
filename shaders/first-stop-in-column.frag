#version 300 es
// The first half of the search for the first cell that stops. Each of 16 x 16 fragments scans one column
// and gives the row of its lowest stop in green, with alpha 0; alpha 1 means that the column has none.
precision highp float;
precision highp int;

uniform highp sampler2D cells;
out vec4 stop;

void main() {
  int x = int(gl_FragCoord.y) * 16 + int(gl_FragCoord.x);
  int first = 256;
  for (int y = 255; y >= 0; y--) {
    first = texelFetch(cells, ivec2(x, y), 0).a < 0.5 ? y : first;
  }
  stop = first < 256 ? (vec4(x, first, 0, 0) + 0.25) / 255.0 : vec4(1.0);
}
