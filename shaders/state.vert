#version 300 es
// One quad for each state. Positions are in CSS pixels from the canvas's top left.
uniform vec2 u_viewport;
layout(location = 0) in vec4 a_box;    // centre; half width, radius
layout(location = 1) in vec4 a_style;  // line width, gap to the inner ring (0: none), halo, dashed
layout(location = 2) in vec4 a_fill;
layout(location = 3) in vec4 a_line;
out vec2 v_offset;
flat out vec2 v_half;
flat out vec4 v_style;
flat out vec4 v_fill;
flat out vec4 v_line;

void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
  v_offset = corner * (a_box.zw + a_style.x + a_style.z + 1.0);
  v_half = a_box.zw;
  v_style = a_style;
  v_fill = a_fill;
  v_line = a_line;
  gl_Position = vec4(((a_box.xy + v_offset) / u_viewport * 2.0 - 1.0) * vec2(1, -1), 0, 1);
}
