#version 300 es
// Paints a stop over a frame's cells: red on them all for an error, and for a halt black from the cell that
// the search found. The search cannot tell the two apart; the interpreter does.
precision highp float;
precision highp int;

uniform highp sampler2D firstStop;
uniform bool halted;
out vec4 colour;

void main() {
  ivec2 stop = ivec2(texelFetch(firstStop, ivec2(0), 0).rg * 255.0 + 0.5);
  ivec2 cell = ivec2(gl_FragCoord.xy);
  if (halted && cell.x * 256 + cell.y < stop.x * 256 + stop.y) discard;
  colour = vec4(halted ? 0.0 : 204.25 / 255.0, 0.0, 0.0, 1.0);
}
