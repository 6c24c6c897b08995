// Blurs the picture along its edges and never across them, which turns a staircase into a slope.
uniform sampler2D picture;
uniform sampler2D slopes;
uniform sampler2D flow;

// How well an edge in the direction that `doubled` stands for carries on at `at`, from 0 to 1.
float carriesOn(vec2 at, vec2 doubled) {
  vec3 slope = cellOf(slopes, ivec2(at));
  return smoothstep(0.1, 0.5, (2.0 * dot(slope.xy - NO_SLOPE, doubled) + 0.1) / (slope.z + 0.1));
}

void main() {
  vec2 at = position();
  vec3 here = cellOf(flow, ivec2(at));
  vec2 doubled = 2.0 * (here.xy - NO_SLOPE);
  // The nearer an edge runs to an axis or a diagonal, the longer its stairs.
  float quadrupled = 2.0 * doubled.x * doubled.x - 1.0;
  vec2 near = halve(-doubled) * here.z * mix(0.9, 1.5, quadrupled * quadrupled);
  vec2 far = 2.2 * near;

  float nearShare = 0.9 * min(carriesOn(at + near, doubled), carriesOn(at - near, doubled));
  float farShare = 0.7 * nearShare * min(carriesOn(at + far, doubled), carriesOn(at - far, doubled));
  vec3 sum = cellOf(picture, ivec2(at)) +
    nearShare * (between(picture, at + near) + between(picture, at - near)) +
    farShare * (between(picture, at + far) + between(picture, at - far));
  paint(sum / (1.0 + 2.0 * (nearShare + farShare)));
}
