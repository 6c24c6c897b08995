#version 300 es
// Put before every shader in looks/. A software driver charges about three times as much for `between` as for
// `cellOf`, and as much again for `pow`, so the shaders that run for each pixel of the screen are sparing with both.
precision highp float;
precision highp int;
precision highp sampler2D;

const float SIZE = 256.0;
// What is added to a direction so that it fits in bytes.
const float NO_SLOPE = 128.0 / 255.0;

uniform vec2 corner;   // where the picture's bottom left corner lies on the target, in pixels
uniform vec2 cellSize; // in pixels
out vec4 colour;

// Where this pixel lies in the picture, in cells.
vec2 position() {
  return (gl_FragCoord.xy - corner) / cellSize;
}

// The picture between the centres of its cells, whatever the size of its texture.
vec3 between(sampler2D picture, vec2 at) {
  return textureLod(picture, at / SIZE, 0.0).rgb;
}

vec3 cellOf(sampler2D picture, ivec2 at) {
  return texelFetch(picture, clamp(at, 0, 255), 0).rgb;
}

// The quarter keeps each byte exact whether the driver rounds or truncates.
void paint(vec3 value) {
  colour = vec4(value + 0.25 / 255.0, 1.0);
}

vec3 toLight(vec3 value) {
  return pow(value, vec3(2.2));
}

vec3 fromLight(vec3 light) {
  return pow(light, vec3(1.0 / 2.2));
}

// Halos are kept as square roots of light, so that eight bits are enough for their faint reaches.
vec3 haloAt(sampler2D halo, vec2 at) {
  vec3 root = between(halo, at);
  return root * root;
}

void paintHalo(vec3 light) {
  colour = vec4(sqrt(light), 1.0);
}

// Between luminance and the strongest channel: by luminance alone, pure red and blue would never glow.
float brightness(vec3 light) {
  return mix(dot(light, vec3(0.2126, 0.7152, 0.0722)), max(light.r, max(light.g, light.b)), 0.6);
}

// The unit vector at half the angle of `doubled`.
vec2 halve(vec2 doubled) {
  float cosine = doubled.x * inversesqrt(dot(doubled, doubled) + 1e-12);
  return sqrt(max(0.5 + vec2(0.5, -0.5) * cosine, 0.0)) * vec2(1.0, doubled.y < 0.0 ? -1.0 : 1.0);
}
