#version 300 es
precision highp float;
uniform float u_pixel;
in float v_across;
flat in float v_half_width;
flat in vec4 v_colour;
out vec4 colour;

void main() {
  float cover = clamp(0.5 - (abs(v_across) - v_half_width) / u_pixel, 0.0, 1.0);
  colour = vec4(v_colour.rgb, 1) * v_colour.a * cover;
}
