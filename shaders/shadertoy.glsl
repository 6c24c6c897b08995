void mainImage(out vec4 fragColor, in vec2 fragCoord) {
  float side = min(iResolution.x, iResolution.y);
  ivec2 at = ivec2(floor(((fragCoord - 0.5 * iResolution.xy) / side + 0.5) * 256.0));
  int frame = INTERVAL == 0 ? iFrame : int(iTime * 1000.0 / float(max(INTERVAL, 1)));
  ivec4 result = ivec4(0, 0, 0, 255);
  if (at == clamp(at, 0, 255)) result = cell(at.x, at.y, frame & 255);
  // One pass cannot turn the whole canvas red, so each cell that errs or halts turns red alone.
  fragColor = vec4(result.a == 0 ? vec3(0.8, 0.0, 0.0) : (vec3(result.rgb) + 0.25) / 255.0, 1.0);
}
