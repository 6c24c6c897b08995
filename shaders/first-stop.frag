#version 300 es
// The second half of the search: one fragment passes on the leftmost column's stop, x in red and y in green.
precision highp float;
precision highp int;

uniform highp sampler2D columns;
out vec4 stop;

void main() {
  vec4 first = vec4(1.0);
  for (int x = 255; x >= 0; x--) {
    vec4 column = texelFetch(columns, ivec2(x & 15, x >> 4), 0);
    first = column.a < 0.5 ? column : first;
  }
  stop = first + 0.25 / 255.0;
}
