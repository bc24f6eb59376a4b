#pragma once

#include <functional>
#include <string>
#include <vector>

#include "io/files.hpp"

namespace sapwood {

// A dialog that picks a file to open, a file to save as, or a folder.
class FileBrowser {
public:
    enum class Purpose { open, save, folder };

    struct Question {
        Purpose purpose = Purpose::open;
        std::string title;
        fs::path folder;
        std::string name;                               // offered for saving
        std::vector<std::string> extensions;            // the first is added to a saved name that has none of them
        std::function<void(const fs::path&)> answered;  // may throw; the dialog then shows why and stays open
    };

    void ask(Question question);
    bool is_open() const { return is_open_; }
    void draw();

private:
    struct Item {
        bool is_file = false;
        std::string name;
    };

    void enter(const fs::path& folder);
    bool draw_items();
    void accept();

    Question question_;
    std::string folder_text_, error_;
    std::vector<Item> items_;
    fs::path agreed_to_replace_;
    bool is_open_ = false;
};

}  // namespace sapwood
