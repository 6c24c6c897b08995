#version 300 es
// Shows the picture where pixels are larger than cells: each is the mean of the area that it covers.
precision highp float;
precision highp int;

uniform highp sampler2D picture;
uniform vec2 pixelsPerCell;
out vec4 colour;

void main() {
  vec2 near = (gl_FragCoord.xy - 0.5) / pixelsPerCell;
  vec2 far = min((gl_FragCoord.xy + 0.5) / pixelsPerCell, 256.0);
  vec3 sum = vec3(0.0);
  for (float y = floor(near.y); y < far.y; y++) {
    for (float x = floor(near.x); x < far.x; x++) {
      vec2 share = (min(far, vec2(x, y) + 1.0) - max(near, vec2(x, y))) * pixelsPerCell;
      sum += share.x * share.y * texelFetch(picture, ivec2(x, y), 0).rgb;
    }
  }
  colour = vec4(sum + 0.25 / 255.0, 1.0);
}
