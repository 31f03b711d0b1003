#include "reductions/io/tables/open_input.hpp"

#include "reductions/io/tables/array_table.hpp"
#include "reductions/io/tables/text_table.hpp"

namespace locis::detail {

OpenInput::OpenInput(const Input& input, Reading& reading, const std::string& sheet)
    : input_(input), of_value_(input.name(), reading) {
  if (input.value() == nullptr) lines_.emplace(input, reading, sheet);
}

LineReader& OpenInput::lines() {
  // A LineReader refuses a value, with the message that fits here too.
  return lines_ ? *lines_ : lines_.emplace(input_, of_value_.reading());
}

std::unique_ptr<Table> OpenInput::table(Layout layout) {
  if (arrays() != nullptr)
    return std::make_unique<ArrayTable>(*arrays(), of_value_, std::move(layout));
  return std::make_unique<TextTable>(lines(), std::move(layout));
}

}  // namespace locis::detail
