#include "reductions/io/bytes/entities.hpp"

#include <array>
#include <charconv>
#include <cstdint>

#include <utf8proc.h>

#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

/// The names of the characters 160 to 255, in order.
constexpr std::string_view kLatinNames =
    "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg "
    "plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 "
    "iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml "
    "Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave "
    "Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil "
    "egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde "
    "ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml ";

/// For "amp" or "#233". It is 0 if the entity is not known.
std::int32_t code_of_entity(std::string_view entity) {
  constexpr std::array<std::pair<std::string_view, char>, 5> kOfXml = {
      {{"amp", '&'}, {"quot", '"'}, {"apos", '\''}, {"lt", '<'}, {"gt", '>'}}};
  for (const auto& [name, character] : kOfXml) {
    if (entity == name) return static_cast<unsigned char>(character);
  }
  if (entity.starts_with('#')) {
    const bool is_hex = entity.starts_with("#x") || entity.starts_with("#X");
    std::int32_t code = 0;
    const auto read =
        std::from_chars(entity.begin() + (is_hex ? 2 : 1), entity.end(), code, is_hex ? 16 : 10);
    return read.ptr == entity.end() && code > 0 && utf8proc_codepoint_valid(code) ? code : 0;
  }
  Words names(kLatinNames);
  for (std::int32_t code = 160; code < 256; ++code) {
    if (names.next() == entity) return code;
  }
  return 0;
}

}  // namespace

std::string without_entities(std::string_view text) {
  constexpr std::size_t kLongestEntity = 10;
  std::string plain;
  while (!text.empty()) {
    const std::size_t end =
        text[0] == '&' ? text.substr(0, kLongestEntity).find(';') : std::string_view::npos;
    const std::int32_t code =
        end == std::string_view::npos ? 0 : code_of_entity(text.substr(1, end - 1));
    if (code == 0) {
      plain += text[0];
      text.remove_prefix(1);
      continue;
    }
    std::array<utf8proc_uint8_t, 4> bytes{};
    plain.append(bytes.begin(), bytes.begin() + utf8proc_encode_char(code, bytes.data()));
    text.remove_prefix(end + 1);
  }
  return plain;
}

}  // namespace locis::detail
