#include "deltahat/workspace/saved_work.hpp"

#include "support/student.hpp"

namespace deltahat::test {
namespace {

std::string work_of(const Workspace& workspace) {
  return work_json(workspace.document(), workspace.settings());
}
std::string view_of(const Workspace& workspace) {
  return view_json(workspace.settings(), workspace.lesson().cursor().index());
}

void check_comes_back(const Workspace& saved) {
  Workspace again;
  again.apply(read_saved(work_of(saved), view_of(saved)));
  CHECK(again.machine().definition() == saved.machine().definition());
  CHECK(again.settings() == saved.settings());
  CHECK(again.text() == saved.text());
  CHECK(again.document().faults().size() == saved.document().faults().size());
  CHECK(again.lesson().cursor().index() == saved.lesson().cursor().index());
  CHECK(work_of(again) == work_of(saved));
}

}  // namespace

TEST_CASE_FIXTURE(Student, "saved work: all of it comes back, half-typed text too") {
  set([](Settings& settings) {
    settings.notation = &notation_named("lewis");
    settings.run_from = Names{"q1"};
    settings.subsets.rename = true;
  });
  workspace.apply(edit::AddEpsilon{});
  workspace.apply(edit::BendArrow{{0, 1}, 25});
  type({1, kEpsilon}, "{q0, q");
  type({2}, "q0");
  workspace.apply(edit::Seek{2});
  check_comes_back(workspace);
  set([](Settings& settings) { settings.editor = Editor::Tuple; });
  workspace.apply(edit::SetText{"Q = {p}\nδ(p, "});
  check_comes_back(workspace);
}

TEST_CASE_FIXTURE(Student, "saved work: what is damaged or newer is refused") {
  type({1, 0}, "q9");
  const auto fault_with = [&](std::string_view from, std::string_view to) {
    return fault_of([&] {
             return read_saved(replace_all(work_of(workspace), from, to), view_of(workspace));
           })
        .code;
  };
  CHECK(fault_with("\"version\":1", "\"version\":2") == Code::Version);
  CHECK(fault_with("[1,0,\"q9\"]", "[7,0,\"q9\"]") == Code::Syntax);
  CHECK(fault_with("[1,0,\"q9\"]", "[1,2,\"q9\"]") == Code::Syntax);
  CHECK(fault_with("\"words\"", "\"worms\"") == Code::Syntax);
}

}  // namespace deltahat::test
