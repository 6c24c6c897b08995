uniform int t;
out vec4 colour;

void main() {
  colour = vec4(cell(int(gl_FragCoord.x), int(gl_FragCoord.y), t)) / 255.0;
}
