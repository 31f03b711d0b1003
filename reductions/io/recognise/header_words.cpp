#include "reductions/io/recognise/header_words.hpp"

#include <algorithm>
#include <array>

#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

// In all these lists, each word stands between spaces.

constexpr std::string_view kPeople =
    " user reviewer referee student pupil teacher tutor lecturer instructor professor supervisor "
    "advisor worker employee staff person people member author actor customer client buyer seller "
    "bidder agent driver rider passenger doctor nurse patient resident applicant candidate "
    "volunteer player guest donor judge participant attendee speaker organizer voter intern email "
    "man woman boy girl uid host visitor exhibitor mentor mentee investor ";
constexpr std::string_view kThings =
    " item movie film paper submission article book song track artist product project job task "
    "machine room course school college hospital company employer firm position shift venue "
    "location place resource slot vehicle car bike bus trip route aircraft gate seat table team "
    "club server tag word document doc business restaurant store shop ad campaign drug disease "
    "gene session exam game repo warehouse depot supplier facility department ward berth crime "
    "iid ";
/// They name a vertex by how it stands to another. Beside a person, a peer is a person too.
constexpr std::string_view kPeers =
    " friend follower followee followed following manager boss partner spouse "
    "neighbor neighbour opponent coauthor contact other next prev previous successor predecessor ";
/// Two of these are of one kind, but a child is no school.
constexpr std::string_view kRoles =
    " parent child mentor mentee winner loser home away white black citing cited reference first "
    "second rater "
    "ratee trustor trustee payer payee giver taker lender borrower start end from to source target "
    "src dst ";
constexpr std::string_view kIdWords = " id ids no nr num number code key idx index ";

struct Vocabulary {
  Meaning meaning;
  std::string_view words;
};

constexpr auto kVocabularies = std::to_array<Vocabulary>({
    {Meaning::first_end,
     " u i source src from tail sender caller origin node1 nodea vertex1 id1 v1 n1 user1 usera "
     "person1 persona actor1 ego left fromnode sourcenode srcnode startnode startstation "
     "fromstation fromuser sourceuser mentor follower citing home end1 "},
    {Meaning::second_end,
     " v j target tgt dst dest destination to head receiver recipient callee node2 nodeb vertex2 "
     "id2 v2 n2 user2 userb person2 personb actor2 alter right tonode targetnode dstnode endnode "
     "endstation tostation touser targetuser mentee followee cited away end2 "},
    {Meaning::time,
     " t ts time timestamp datetime when unixts unixtime epoch start begin onset tstart tbegin "
     "starttime begintime timestart startdate started startedat departure departuretime t1 "
     "createdat contacttime timestep "},
    {Meaning::date, " date day "},
    {Meaning::end_time,
     " end stop finish until terminus tend tstop endtime stoptime finishtime timeend enddate ended "
     "endedat arrival arrivaltime t2 "},
    {Meaning::duration, " duration dur tripduration "},
    {Meaning::weight,
     " weight w wt score rating value preference affinity similarity utility bid "},
    {Meaning::entity, kPeople},
    {Meaning::entity, kThings},
    {Meaning::entity, " node vertex class group partner friend winner loser parent child station "},
    {Meaning::category, " category type topic genre status kind "},
    {Meaning::description,
     " name title label description comment comments note notes remark remarks abstract "},
    {Meaning::record,
     " id index no nr edge record entry line booking reservation transaction call message "
     "contact meeting "},
    {Meaning::other, " capacity cost count row column year month weekday hour minute "},
});

Meaning look_up(std::string_view word) {
  for (const Vocabulary& vocabulary : kVocabularies) {
    if (is_among(word, vocabulary.words)) return vocabulary.meaning;
  }
  return Meaning::unknown;
}

bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }

/// As "user_id" is within "other_user_id", and "team" is not within "steam".
bool is_within(const std::string& stem, std::string_view name) {
  return stem == stem_of(name) || has_word(name, " " + stem + " ") ||
         (stem_of(name).starts_with(stem) && is_among(stem_of(name).substr(stem.size()), kPeers));
}

}  // namespace

bool names_a_person(std::string_view name) { return is_among(stem_of(name), kPeople); }

bool names_an_id(std::string_view name) {
  const std::vector<std::string> words = words_of(name);
  const std::string plain = plain_name(name);
  return (words.size() > 1 && (is_among(words.back(), kIdWords) || words[0] == "id")) ||
         (plain.ends_with("id") && look_up(plain.substr(0, plain.size() - 2)) != Meaning::unknown);
}

std::vector<std::string> words_of(std::string_view name) {
  std::vector<std::string> words;
  char before = ' ';
  const auto is_in_word = [](char c) { return (c & 0x80) != 0 || is_letter(c) || is_digit(c); };
  for (const char c : name) {
    if (is_in_word(c)) {
      const bool starts_word = !is_in_word(before) || is_digit(c) != is_digit(before) ||
                               (is_upper(c) && !is_upper(before));
      if (starts_word) words.emplace_back();
      words.back() += c;
    }
    before = c;
  }
  for (std::string& word : words) word = lower_case(word);
  return words;
}

bool has_word(std::string_view name, std::string_view words) {
  return std::ranges::any_of(words_of(name),
                             [&](const auto& word) { return is_among(word, words); });
}

std::string stem_of(std::string_view name) {
  std::vector<std::string> words = words_of(name);
  const auto is_mark = [](const std::string& word) {
    return word.size() == 1 || is_digit(word[0]) || is_among(word, kIdWords) || word == "name";
  };
  while (words.size() > 1 && is_mark(words.back())) words.pop_back();
  if (words.size() > 1 && words[0] == "id") words.erase(words.begin());
  std::string stem = joined(words, "");
  for (const std::string_view suffix : {"id", "name", "s"}) {
    std::string shorter = stem.substr(0, stem.size() - std::min(stem.size(), suffix.size()));
    if (stem.ends_with(suffix) && shorter.size() > 1 && look_up(stem) == Meaning::unknown &&
        look_up(shorter) != Meaning::unknown) {
      return shorter;
    }
  }
  return stem;
}

Meaning meaning_of(std::string_view name) {
  // A unit in brackets, as in "time (s)", says nothing about the role.
  name = name.substr(0, name.find_first_of("(["));
  const std::string plain = plain_name(name);
  if (const Meaning meaning = look_up(plain); meaning != Meaning::unknown) return meaning;
  for (const std::string_view suffix : {"id", "name"}) {
    if (!plain.ends_with(suffix) || plain.size() < suffix.size() + 2) continue;
    const Meaning stem = look_up(plain.substr(0, plain.size() - suffix.size()));
    if (stem == Meaning::first_end || stem == Meaning::second_end) return stem;
  }
  const std::string stem = stem_of(name);
  const Meaning of_stem = stem.size() > 1 ? look_up(stem) : Meaning::unknown;
  if (of_stem == Meaning::entity || (of_stem == Meaning::record && names_an_id(name)))
    return of_stem;
  if (names_an_id(name)) return Meaning::entity;
  const std::vector<std::string> words = words_of(name);
  const bool describes = words.size() > 1 && is_among(words.back(), " name title ");
  return describes ? Meaning::description : Meaning::unknown;
}

Kinds kinds_named(std::string_view one, std::string_view other) {
  const std::string first = stem_of(one);
  const std::string second = stem_of(other);
  const auto is_among_words = [](std::string_view name, std::string_view words) {
    return has_word(name, words) || is_among(stem_of(name), words);
  };
  const auto is_relative = [&](std::string_view name) {
    return meaning_of(name) == Meaning::first_end || meaning_of(name) == Meaning::second_end ||
           is_among_words(name, kPeers) || is_among_words(name, kRoles);
  };
  const auto is_peer_of = [&](std::string_view peer, std::string_view name) {
    return is_among_words(peer, kPeers) &&
           (names_a_person(name) || is_among(stem_of(name), " id node vertex name "));
  };
  if (first.size() < 2 || second.size() < 2 || is_within(first, other) || is_within(second, one) ||
      (is_relative(one) && is_relative(other)) || is_peer_of(one, other) ||
      is_peer_of(other, one)) {
    return Kinds::one;
  }
  if (is_relative(one) || is_relative(other)) return Kinds::unclear;
  const auto is_thing = [](const std::string& stem) { return is_among(stem, kThings); };
  const bool are_entities =
      meaning_of(one) == Meaning::entity && meaning_of(other) == Meaning::entity;
  if (!are_entities) return Kinds::unclear;
  const auto is_known = [&](const std::string& stem) {
    return is_thing(stem) || is_among(stem, kPeople);
  };
  const bool are_sure =
      is_known(first) && is_known(second) && (is_thing(first) || is_thing(second));
  return are_sure ? Kinds::two : Kinds::likely_two;
}

}  // namespace locis::detail
