pub fn open_text(_text: String) {}
