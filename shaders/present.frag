#version 300 es
// The language's picture: cells keep their colours up to a rank, and from there on take one fill.
// An error fills from the first cell with red, a halt from its own cell with black.
precision highp float;
precision highp int;

uniform highp sampler2D cells;
uniform int fillFrom;
uniform vec3 fill;
out vec4 colour;

void main() {
  ivec2 cell = ivec2(gl_FragCoord.xy);
  vec3 own = texelFetch(cells, cell, 0).rgb;
  colour = vec4(cell.x * 256 + cell.y < fillFrom ? own : fill / 255.0, 1.0);
}
