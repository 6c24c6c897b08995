uniform int t;
out vec4 colour;

void main() {
  // The quarter keeps each byte exact whether the driver rounds or truncates.
  colour = (vec4(cell(int(gl_FragCoord.x), int(gl_FragCoord.y), t)) + 0.25) / 255.0;
}
