#version 300 es
// A state from its distance field, so that the rim is one device pixel soft at any zoom.
precision highp float;
uniform float u_pixel;  // a device pixel, in CSS pixels
in vec2 v_offset;
flat in vec2 v_half;
flat in vec4 v_style;
flat in vec4 v_fill;
flat in vec4 v_line;
out vec4 colour;

float inside(float d) { return clamp(0.5 - d / u_pixel, 0.0, 1.0); }

void main() {
  float stretch = v_half.x - v_half.y;
  float d = length(vec2(max(abs(v_offset.x) - stretch, 0.0), v_offset.y)) - v_half.y;
  float line = inside(abs(d) - v_style.x / 2.0);
  if (v_style.y > 0.0) line = max(line, inside(abs(d + v_style.y) - min(v_style.x, v_style.y * 0.35) / 2.0));
  if (v_style.w > 0.0) line *= step(0.4, fract(atan(v_offset.y, v_offset.x) * 3.183));

  float halo = v_style.z > 0.0 ? 0.18 * inside(d - v_style.z) : 0.0;
  vec4 under = mix(vec4(v_line.rgb, 1) * halo, vec4(v_fill.rgb, 1), inside(d));
  colour = mix(under, vec4(v_line.rgb, 1), line) * v_line.a;
}
