// The light that will spill, at half size: all of a highlight's, and little of a midtone's.
uniform sampler2D picture;

vec3 spill(int x, int y) {
  vec3 light = toLight(cellOf(picture, 2 * ivec2(gl_FragCoord.xy) + ivec2(x, y)));
  return light * smoothstep(0.05, 0.8, brightness(light));
}

void main() {
  vec3 light = 0.25 * (spill(0, 0) + spill(1, 0) + spill(0, 1) + spill(1, 1));
  // A faint halo looks grey unless its colour is richer than its source's.
  paintHalo(light * mix(vec3(1.0), light / max(max(light.r, light.g), max(light.b, 1e-4)), 0.8));
}
