// Crisp: every cell is a square of its exact colour. A pixel that straddles an edge takes from each side by area,
// so that cells are even at any size.
uniform sampler2D picture;

void main() {
  vec2 at = position();
  vec2 edge = round(at);
  paint(between(picture, edge + clamp((at - edge) * cellSize, -0.5, 0.5)));
}
