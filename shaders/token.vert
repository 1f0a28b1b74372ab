#version 300 es
// One quad for each token.
uniform vec2 u_viewport;
layout(location = 0) in vec4 a_token;  // centre, radius, how far it has died (0 to 1)
layout(location = 1) in vec4 a_dead;   // the colour it dies to
layout(location = 2) in vec4 a_paper;
layout(location = 3) in vec4 a_colour;
out vec2 v_offset;
flat out vec2 v_shape;
flat out vec3 v_paper;
flat out vec4 v_colour;

void main() {
  v_offset = (vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0) * (a_token.z * 1.6 + 1.0);
  v_shape = a_token.zw;
  v_paper = a_paper.rgb;
  v_colour = vec4(mix(a_colour.rgb, a_dead.rgb, a_token.w), a_colour.a);
  gl_Position = vec4(((a_token.xy + v_offset) / u_viewport * 2.0 - 1.0) * vec2(1, -1), 0, 1);
}
