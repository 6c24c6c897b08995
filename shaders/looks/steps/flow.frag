// Averages the slopes around each cell. Red and green hold their direction, with the angle doubled. Blue holds how
// well they agree, which they do not at a corner, a dot or a crossing.
uniform sampler2D slopes;

void main() {
  vec2 at = position();
  vec2 a = vec2(1.2, 0.5), b = vec2(-0.5, 1.2);
  vec3 sum = between(slopes, at + a) + between(slopes, at - a) + between(slopes, at + b) + between(slopes, at - b);
  vec3 mean = sum / 4.0;
  vec2 doubled = mean.xy - NO_SLOPE;
  float strength = length(doubled) + 1e-6;
  paint(vec3(0.49 * doubled / strength + NO_SLOPE, smoothstep(0.44, 0.82, 2.0 * strength / (mean.z + 0.004))));
}
