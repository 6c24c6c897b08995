#version 300 es
// Shows the picture on at least 256 x 256 pixels. A pixel that straddles an edge gets each cell's share of its
// area, so cells are even at any size. The sampler does the weighing, and at a whole scale reads only centres.
precision highp float;

uniform highp sampler2D picture;
uniform vec2 pixelsPerCell;
out vec4 colour;

void main() {
  vec2 far = (gl_FragCoord.xy + 0.5) / pixelsPerCell;
  vec2 edge = floor(far);
  vec2 beyond = min((far - edge) * pixelsPerCell, 1.0);
  colour = textureLod(picture, (edge - 0.5 + beyond) / 256.0, 0.0) + 0.25 / 255.0;
}
