// The canvas for JavaScript. web/page/bindings.ts gives the types.
#include <emscripten/bind.h>

#include <memory>
#include <string>
#include <utility>

#include "deltahat/canvas/app.hpp"
#include "errors.hpp"

namespace deltahat {
namespace {

using emscripten::val;

class BrowserTypesetter final : public Typesetter {
 public:
  explicit BrowserTypesetter(val browser) : browser_(std::move(browser)) {}

  float measure(Face face, const std::string& text) override {
    return browser_.call<float>("measure", static_cast<int>(face), text);
  }

  Bitmap rasterise(Face face, float pixels, const std::string& text) override {
    const val drawn = browser_.call<val>("rasterise", static_cast<int>(face), pixels, text);
    Bitmap bitmap{drawn["width"].as<int>(), drawn["height"].as<int>(), drawn["left"].as<int>(),
                  drawn["top"].as<int>()};
    bitmap.coverage.resize(static_cast<size_t>(bitmap.width) * bitmap.height);
    val(emscripten::typed_memory_view(bitmap.coverage.size(), bitmap.coverage.data()))
        .call<void>("set", drawn["coverage"]);
    return bitmap;
  }

 private:
  val browser_;
};

val create(const std::string& target, const val& typesetter) {
  return attempt([&] {
    return std::make_shared<App>(target, std::make_unique<BrowserTypesetter>(typesetter));
  });
}

void add_example(App& app, const Example& example) { app.screen().examples.push_back(example); }

void begin_with(App& app, const Example& example) {
  app.workspace().apply(edit::Open{example});
  app.workspace().forget_history();
}

/// Takes one attribute of the element.
val configure(App& app, const std::string& name, const std::string& value) {
  return attempt([&] {
    Settings settings = app.workspace().settings();
    if (name == "view") settings.view = view_named(value);
    if (name == "word") settings.word = value;
    if (name == "notation") settings.notation = &notation_named(value);
    if (name == "theme") app.screen().dark = value == "dark";
    app.workspace().apply(settings);
    return true;
  });
}

bool handle(App& app, std::string id, std::string type, std::string value, double now) {
  return app.handle({std::move(id), std::move(type), std::move(value)}, now);
}

std::string semantics(App& app) { return app.semantics().value_or(""); }

}  // namespace

EMSCRIPTEN_BINDINGS(canvas) {
  emscripten::value_object<Example>("Example")
      .field("title", &Example::title)
      .field("group", &Example::group)
      .field("description", &Example::description)
      .field("table", &Example::table)
      .field("word", &Example::word)
      .field("wordList", &Example::word_list);
  emscripten::class_<App>("App")
      .smart_ptr<std::shared_ptr<App>>("AppHandle")
      .class_function("create", &create)
      .function("addExample", &add_example)
      .function("beginWith", &begin_with)
      .function("configure", &configure)
      .function("resize", &App::resize)
      .function("setReducedMotion", &App::set_reduced_motion)
      .function("movePointer", &App::move_pointer)
      .function("pressPointer", &App::press_pointer)
      .function("focus", &App::focus)
      .function("handle", &handle)
      .function("draw", &App::draw)
      .function("semantics", &semantics);
}

}  // namespace deltahat
