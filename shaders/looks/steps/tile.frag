// Covers the target with mirrored copies of one finished tile, pixel for pixel.
uniform sampler2D tile;

void main() {
  vec2 size = SIZE * cellSize;
  vec2 folded = size - abs(mod(gl_FragCoord.xy - corner, 2.0 * size) - size);
  paint(texelFetch(tile, ivec2(folded), 0).rgb);
}
