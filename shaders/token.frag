#version 300 es
// A disc with a rim of paper. Dying, it turns into a cross, so colour is not the only sign.
precision highp float;
uniform float u_pixel;
in vec2 v_offset;
flat in vec2 v_shape;
flat in vec3 v_paper;
flat in vec4 v_colour;
out vec4 colour;

float inside(float d) { return clamp(0.5 - d / u_pixel, 0.0, 1.0); }

void main() {
  float radius = v_shape.x;
  float disc = length(v_offset) - radius;
  vec2 p = abs(v_offset);
  float crossed = length(p - min((p.x + p.y) / 2.0, radius * 0.62)) - radius * 0.22;
  vec3 paint = mix(v_paper, v_colour.rgb, inside(mix(disc, crossed, v_shape.y)));
  colour = vec4(paint, 1) * v_colour.a * inside(disc - radius * 0.3);
}
