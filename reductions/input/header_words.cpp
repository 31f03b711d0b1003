#include "reductions/input/header_words.hpp"

#include <array>

#include "reductions/input/text.hpp"

namespace locis::detail {
namespace {

struct Vocabulary {
  Meaning meaning;
  std::string_view words;  // each between spaces
};

constexpr std::array<Vocabulary, 8> kVocabularies = {{
    {Meaning::first_end,
     " u i source src from tail sender caller origin node1 nodea vertex1 id1 v1 n1 user1 usera "
     "person1 persona actor1 ego left fromnode sourcenode srcnode startnode startstation "
     "fromstation fromuser sourceuser "},
    {Meaning::second_end,
     " v j target tgt dst dest destination to head receiver recipient callee node2 nodeb vertex2 "
     "id2 v2 n2 user2 userb person2 personb actor2 alter right tonode targetnode dstnode endnode "
     "endstation tostation touser targetuser "},
    {Meaning::time,
     " t ts time timestamp datetime when unixts unixtime epoch start begin onset tstart tbegin "
     "starttime begintime timestart startdate started startedat departure departuretime t1 "
     "createdat contacttime timestep "},
    {Meaning::date, " date day "},
    {Meaning::end_time,
     " end stop finish until terminus tend tstop endtime stoptime finishtime timeend enddate ended "
     "endedat arrival arrivaltime t2 "},
    {Meaning::duration, " duration dur tripduration "},
    {Meaning::weight, " weight w wt score rating value "},
    {Meaning::other,
     " id index name node vertex class category type label topic genre group capacity cost count "
     "user item movie reviewer paper worker task job student project row column "},
}};

Meaning look_up(const std::string& word) {
  const std::string spaced = " " + word + " ";
  for (const Vocabulary& vocabulary : kVocabularies) {
    if (vocabulary.words.find(spaced) != std::string_view::npos) return vocabulary.meaning;
  }
  return Meaning::unknown;
}

}  // namespace

std::string plain_name(std::string_view name) {
  std::string plain = lower_case(name);
  std::erase_if(plain, [](char c) { return (c & 0x80) == 0 && !is_letter(c) && !is_digit(c); });
  return plain;
}

Meaning meaning_of(std::string_view name) {
  // A unit in brackets, as in "time (s)", says nothing about the role.
  const std::string plain = plain_name(name.substr(0, name.find_first_of("([")));
  if (const Meaning meaning = look_up(plain); meaning != Meaning::unknown) return meaning;
  for (const std::string_view suffix : {"id", "name"}) {
    if (!plain.ends_with(suffix) || plain.size() < suffix.size() + 2) continue;
    const Meaning stem = look_up(plain.substr(0, plain.size() - suffix.size()));
    if (stem == Meaning::first_end || stem == Meaning::second_end) return stem;
    if (stem != Meaning::unknown) return Meaning::other;
  }
  return Meaning::unknown;
}

}  // namespace locis::detail
