// Glow: highlights spill into their surroundings, in linear light. This runs once for each cell, since a halo has no
// fine detail; smooth.frag then enlarges the result.
uniform sampler2D picture;
uniform sampler2D halo;
uniform sampler2D ambient; // the highlights, blurred over much of the picture
uniform float strength;

void main() {
  vec2 at = position();
  vec3 light = toLight(cellOf(picture, ivec2(at)));
  // As an eye adapts: a lamp at night has a great halo, and a bright scene keeps its contrast.
  float dazzle = brightness(haloAt(ambient, at));
  vec3 spilt = haloAt(halo, at);
  // Light that lies evenly everywhere would only be fog, so a halo counts for as much as it stands out.
  float prominence = brightness(spilt) / (brightness(spilt) + 1.6 * dazzle + 1e-4);
  spilt *= strength * 7.5 * prominence * prominence / (1.0 + 5.0 * dazzle);
  // Deeper shadows and richer colours make room for it.
  light *= mix(vec3(0.62), vec3(1.0), sqrt(light));
  // Light that one channel cannot hold runs into the others, so that the hottest parts burn towards white.
  vec3 excess = max(light + spilt - 1.0, 0.0);
  spilt += 0.035 * (excess.r + excess.g + excess.b);
  paint(fromLight(1.0 - (1.0 - light) * exp(-spilt)));
}
