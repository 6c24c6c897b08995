uniform int t;
out highp ivec4 values;

// A table is 256 x 256 for each four values, stacked upward.
void main() {
  values = entry(int(gl_FragCoord.x), int(gl_FragCoord.y) & 255, t, int(gl_FragCoord.y) >> 8);
}
