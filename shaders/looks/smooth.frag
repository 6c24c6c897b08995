// Smooth: enlarges the picture by following its edges. Averaging along an edge takes out the scallops that bilinear
// filtering leaves, and sharpening across it takes out the blur.
uniform sampler2D picture; // combed along its edges
uniform sampler2D flow;

void main() {
  vec2 at = position();
  vec3 edge = between(flow, at);
  vec2 across = halve(edge.xy - NO_SLOPE);
  vec2 along = vec2(-across.y, across.x) * mix(0.12, 0.42, edge.z);
  vec3 soft = (between(picture, at + along) + between(picture, at - along)) / 2.0;

  // A gradient lies midway between its two sides, so it gets no push.
  vec3 overOne = soft - between(picture, at + across), overOther = soft - between(picture, at - across);
  vec3 push = mix(0.1, 0.5, edge.z) * (overOne + overOther);
  // Going much past the nearer side would leave a rim.
  vec3 room = 0.6 * min(abs(overOne), abs(overOther)) + 0.03 * abs(overOne - overOther);
  paint(soft + push * room * inversesqrt(push * push + room * room + 1e-9));
}
