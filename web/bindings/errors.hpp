// C++ exceptions stop here: JavaScript gets {value} or {error}.
#pragma once

#include <emscripten/val.h>

#include <new>
#include <string>

#include "deltahat/automaton/error.hpp"

namespace deltahat {

inline emscripten::val to_js(const Diagnostic& diagnostic) {
  emscripten::val object = emscripten::val::object();
  object.set("code", std::string(name_of(diagnostic.code)));
  object.set("message", diagnostic.message);
  if (diagnostic.line > 0) object.set("line", diagnostic.line);
  return object;
}

template <class Work>
emscripten::val attempt(Work work) {
  emscripten::val result = emscripten::val::object();
  try {
    result.set("value", work());
  } catch (const Error& error) {
    result.set("error", to_js(error.diagnostic()));
  } catch (const std::bad_alloc&) {
    result.set("error", to_js({Code::Limit, "this needs more memory than there is."}));
  }
  return result;
}

}  // namespace deltahat
