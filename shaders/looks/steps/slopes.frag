// Finds the slope at each cell. Red and green hold its direction with the angle doubled, so that the two sides of a
// line agree and can be averaged; blue holds its steepness. (This is the structure tensor, scaled to fit bytes.)
uniform sampler2D picture;

vec3 near(int x, int y) {
  return cellOf(picture, ivec2(gl_FragCoord.xy) + ivec2(x, y));
}

void main() {
  // Scharr's weights favour no direction.
  vec3 rising = near(1, 1) - near(-1, -1);
  vec3 falling = near(1, -1) - near(-1, 1);
  vec3 dx = (3.0 * (rising + falling) + 10.0 * (near(1, 0) - near(-1, 0))) / 16.0;
  vec3 dy = (3.0 * (rising - falling) + 10.0 * (near(0, 1) - near(0, -1))) / 16.0;
  float xx = dot(dx, dx), yy = dot(dy, dy);
  float scale = inversesqrt(3.0 * (xx + yy) + 1e-6);
  colour = vec4(vec2(xx - yy, 2.0 * dot(dx, dy)) * scale * 0.5 + NO_SLOPE, (xx + yy) * scale, 1.0);
}
