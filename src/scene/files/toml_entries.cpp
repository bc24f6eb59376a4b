#include "scene/files/toml_entries.hpp"

#include <algorithm>
#include <map>

#include <toml++/toml.h>

#include "scene/files/text.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/names.hpp"

namespace sapwood {
namespace {

std::vector<Entry> entries_of(const toml::table& table);

void take_value(const toml::node& node, Entry& entry) {
    if (const auto* array = node.as_array(); array && (array->empty() || array->is_array_of_tables())) {
        entry.is_array = true;
        for (const toml::node& item : *array) entry.tables.push_back(entries_of(*item.as_table()));
    } else if (array) {
        entry.text = "(a list)";
        for (const toml::node& item : *array) take_value(item, entry.items.emplace_back());
    } else if (node.is_string()) {
        entry.text = node.as_string()->get();
    } else if (node.is_integer()) {
        entry.text = fmt::format("{}", node.as_integer()->get());
    } else if (node.is_floating_point()) {
        entry.text = fmt::format("{}", node.as_floating_point()->get());
    } else if (node.is_boolean()) {
        entry.text = fmt::format("{}", node.as_boolean()->get());
    } else {
        entry.text = node.is_table() ? "(a table)" : "(a date or time)";
    }
}

void gather(const toml::table& table, const std::string& prefix, std::vector<Entry>& entries) {
    for (const auto& [name, node] : table) {
        const toml::source_position place = name.source().begin;
        Entry entry{.key = prefix + canonical_key(name.str()), .line = place.line, .column = place.column};
        if (const auto* inner = node.as_table())
            gather(*inner, entry.key + ".", entries);
        else
            take_value(node, entries.emplace_back(std::move(entry)));
    }
}

std::vector<Entry> entries_of(const toml::table& table) {
    std::vector<Entry> entries;
    gather(table, "", entries);
    std::ranges::sort(entries, {}, [](const Entry& entry) { return std::pair(entry.line, entry.column); });
    std::map<std::string_view, unsigned> lines;
    for (const Entry& entry : entries)
        if (const auto [first, is_new] = lines.emplace(entry.key, entry.line); !is_new)
            refuse("{}:{}: {} is given twice, first on line {}; keep one", entry.line, entry.column,
                   in_quotes(entry.key), first->second);
    return entries;
}

// The position after the string or comment that starts at `at`.
std::size_t skip_words(std::string_view text, std::size_t at) {
    const char quote = text[at];
    if (quote == '#') return std::min(text.find('\n', at), text.size());
    const std::string triple(3, quote);
    const bool is_long = text.substr(at, 3) == triple;
    for (at += is_long ? 3 : 1; at < text.size(); ++at) {
        if (quote == '"' && text[at] == '\\')
            ++at;
        else if (is_long && text.substr(at, 3) == triple)
            return std::min(text.find_first_not_of(quote, at), text.size());
        else if (!is_long && (text[at] == quote || text[at] == '\n'))
            return at + 1;
    }
    return text.size();
}

// A message for a common mistake in the unquoted value at the start of `rest`; empty if there is none.
std::string bare_value_fault(std::string_view rest) {
    const std::string_view value = trimmed(rest.substr(0, rest.find_first_of("\n#,}")));
    const std::string word = canonical(value);
    if (word.empty() || value == "true" || value == "false" || value == "nan" || value == "inf") return "";
    if (word == "true" || word == "false") return fmt::format("write {} in lower case", word);
    if (word[0] >= 'a' && word[0] <= 'z') return fmt::format("{} is a word, so it needs quotes", in_quotes(value));
    if (value.starts_with('.') || value.starts_with("-.") ||
        (value.ends_with('.') && value[0] <= '9' && value[0] >= '-'))
        return "a decimal point needs a digit on each side, as in 0.5";
    return "";
}

// Rejects input that would overflow toml++'s stack (it recurses for each part of a dotted key), or for which its error
// message is unhelpful.
void check_syntax(std::string_view text) {
    int dots = 0, depth = 0;
    char last = '\n';
    for (std::size_t at = 0; at < text.size();) {
        const auto fail = [&](std::string_view cause) {
            const std::string_view before = text.substr(0, at);
            refuse("{}:{}: {}", std::ranges::count(before, '\n') + 1, at - before.rfind('\n'), cause);
        };
        const char letter = text[at];
        if (text.substr(at).starts_with("\xe2\x80") && text.substr(at + 2, 1) >= "\x98" &&
            text.substr(at + 2, 1) <= "\x9e")
            fail("these are curly quotes; use straight ones");
        if (static_cast<unsigned char>(letter) >= 0x80) fail("only ASCII is allowed outside quotes and comments");
        if (letter == '#' && last == '=') fail("a value is missing; a colour needs quotes, as in \"#fdf6e3\"");
        if (last == '=' && letter != ' ' && letter != '\t')
            if (const std::string fault = bare_value_fault(text.substr(at, 200)); !fault.empty()) fail(fault);
        if (letter == ',' && depth == 0 && last >= '0' && last <= '9')
            fail("write a decimal point, not a decimal comma, and no thousands separator");
        dots = letter == '.' ? dots + 1 : letter == '\n' || letter == '=' || letter == ',' ? 0 : dots;
        depth += (letter == '[' || letter == '{') - (letter == ']' || letter == '}');
        if (std::max(dots, depth) > limit::nesting) fail(fmt::format("nested more than {} deep", limit::nesting));
        if (letter != ' ' && letter != '\t') last = letter;
        at = letter == '#' || letter == '"' || letter == '\'' ? skip_words(text, at) : at + 1;
    }
}

}  // namespace

std::vector<Entry> read_entries(std::string_view bytes) {
    const std::string text = decode_text(bytes);
    check_syntax(text);
    try {
        return entries_of(toml::parse(text));
    } catch (const toml::parse_error& error) {
        const toml::source_position place = error.source().begin;
        const bool twice = error.description().find("redefine") != std::string_view::npos;
        refuse("{}:{}: {}{}", place.line, place.column, twice ? "a key is given twice; " : "", error.description());
    }
}

}  // namespace sapwood
