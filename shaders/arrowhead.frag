#version 300 es
// A dart: two flanks and a notched base.
precision highp float;
uniform float u_pixel;
in vec2 v_local;
flat in float v_length;
flat in vec4 v_colour;
out vec4 colour;

void main() {
  vec2 p = vec2(v_local.x, abs(v_local.y));
  float flank = dot(p, normalize(vec2(-0.42, 1)));
  float base = dot(p - vec2(0.8 * v_length, 0), normalize(vec2(1, -0.48)));
  float cover = clamp(0.5 - max(flank, base) / u_pixel, 0.0, 1.0);
  colour = vec4(v_colour.rgb, 1) * v_colour.a * cover;
}
