// The parts of the Bot API's objects that the stand-in reads.

export interface User {
  id: number;
  is_bot: boolean;
  first_name: string;
  username?: string;
  language_code?: string;
  can_join_groups?: boolean;
  can_read_all_group_messages?: boolean;
  supports_inline_queries?: boolean;
}

export interface Chat {
  id: number;
  type: "private" | "group" | "supergroup";
  first_name?: string;
  title?: string;
  is_forum?: boolean;
}

export interface Keyboard {
  inline_keyboard: { text: string; callback_data: string }[][];
}

export interface Entity {
  type: string;
  offset: number;
  length: number;
}

export interface MenuEntry {
  command: string;
  description: string;
}

export interface InlineResult {
  id: string;
  title: string;
  input_message_content: { message_text: string };
}

/** The parameters of any method. A request may lack any of them. */
export interface Fields {
  [other: string]: unknown;
  chat_id?: number;
  message_thread_id?: number;
  message_id?: number;
  user_id?: number;
  file_id?: string;
  callback_query_id?: string;
  inline_query_id?: string;
  text?: string;
  caption?: string;
  entities?: Entity[];
  caption_entities?: Entity[];
  media?: { media?: string; caption?: string };
  duration?: number;
  reply_markup?: Keyboard;
  results?: InlineResult[];
  commands?: MenuEntry[];
  language_code?: string;
  offset?: number;
  limit?: number;
  timeout?: number;
  allowed_updates?: string[];
}
