// Blurs the picture along its edges and never across them, which turns a staircase into a slope.
uniform sampler2D picture;
uniform sampler2D slopes;
uniform sampler2D flow;

// How well an edge in the direction that `doubled` stands for carries on at `at`, from 0 to 1.
float carriesOn(vec2 at, vec2 doubled) {
  vec3 slope = cellOf(slopes, ivec2(at));
  return smoothstep(0.1, 0.5, (2.0 * dot(slope.xy - NO_SLOPE, doubled) + 0.1) / (slope.z + 0.1));
}

// Where a stride from `at` ends if it bends with the edge. A straight one would leave a round dot, and so shrink it.
vec2 follow(vec2 at, vec2 stride) {
  vec2 along = halve(NO_SLOPE - between(flow, at + stride / 2.0).xy);
  return at + along * dot(along, stride);
}

void main() {
  vec2 at = position();
  vec3 here = cellOf(flow, ivec2(at));
  vec2 doubled = 2.0 * (here.xy - NO_SLOPE);
  // The nearer an edge runs to an axis or a diagonal, the longer its stairs.
  float quadrupled = 2.0 * doubled.x * doubled.x - 1.0;
  vec2 stride = halve(-doubled) * here.z * mix(0.9, 1.5, quadrupled * quadrupled);
  vec2 ahead = follow(at, stride), farAhead = follow(at, 2.2 * stride);
  vec2 behind = follow(at, -stride), farBehind = follow(at, -2.2 * stride);

  float nearShare = 0.9 * min(carriesOn(ahead, doubled), carriesOn(behind, doubled));
  float farShare = 0.7 * nearShare * min(carriesOn(farAhead, doubled), carriesOn(farBehind, doubled));
  vec3 sum = cellOf(picture, ivec2(at)) +
    nearShare * (between(picture, ahead) + between(picture, behind)) +
    farShare * (between(picture, farAhead) + between(picture, farBehind));
  paint(sum / (1.0 + 2.0 * (nearShare + farShare)));
}
