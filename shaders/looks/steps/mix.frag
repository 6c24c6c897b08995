// Dissolves one picture into another: a crossfade, or a moment between two frames.
uniform sampler2D under;
uniform sampler2D over;
uniform float opacity;

void main() {
  ivec2 at = ivec2(position());
  paint(mix(cellOf(under, at), cellOf(over, at), opacity));
}
