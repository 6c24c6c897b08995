// Blurs a halo while halving or doubling its size. On the way back up, each size is mixed with the one that was
// passed on the way down, which gives a halo its bright core and its long tail.
uniform sampler2D halo;
uniform sampler2D finer;
uniform float finerShare;
uniform float reach; // in cells

void main() {
  vec2 at = position();
  vec2 a = reach * vec2(1.0, 0.4), b = reach * vec2(-0.4, 1.0);
  vec3 blurred = 0.25 * (haloAt(halo, at + a) + haloAt(halo, at - a) + haloAt(halo, at + b) + haloAt(halo, at - b));
  paintHalo(mix(blurred, haloAt(finer, at), finerShare));
}
