// Stands in for smooth.frag where a cell has under two pixels, which leaves no room for a sharp edge.
uniform sampler2D picture;

void main() {
  paint(between(picture, position()));
}
