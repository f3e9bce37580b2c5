// Everything that the palette and the top bar's menus can do. To add a command, add a line to one of these lists.

import {
  BookOpen,
  Bot,
  Download,
  FolderPlus,
  History,
  Keyboard,
  type LucideIcon,
  MessageSquare,
  MessagesSquare,
  Monitor,
  Moon,
  PanelLeft,
  PictureInPicture2,
  Plus,
  RotateCcw,
  Search,
  Send,
  SquareTerminal,
  Sun,
  Upload,
  Variable,
} from "lucide-react";
import type { ApiRequest } from "../api/types";
import { chosenPlace, UNPLACED } from "../chat/frame/place";
import { showThread } from "../chat/jumps";
import { askForTask, QUICK_ACTIONS, type QuickTask } from "../chat/QuickActions";
import { GLOBAL_THREAD } from "../chat/threads";
import { openEnvironments } from "../environments/commands";
import { toggleLogs } from "../logs/drawer";
import { newRequest, openNewFolder } from "../requests/commands";
import { menuOf } from "../requests/menus";
import { openHistory } from "../response/commands";
import { send } from "../response/sending";
import { SEND_SHORTCUT } from "../response/shortcut";
import { addSample } from "../sample/sample";
import { openModelSettings, openShortcuts, openThreadSearch } from "../shell/dialogs";
import { changePanel, listOpen, toggleFloating, toggleList, togglePanel } from "../shell/panes";
import { AUTOMATIC, EDITOR_PERCENT, editorPercent, listWidth, panelWidth } from "../shell/sizes";
import { type Theme, theme } from "../shell/theme";
import { openExport, openImport } from "../transfer/transfer";
import { showError } from "../ui/Toasts";
import { KEYS } from "./keys";

export interface Command {
  label: string;
  icon: LucideIcon;
  /** The shortcut to show. */
  keys?: string;
  /** Other words that it is found by. */
  words?: string;
  run: () => void;
}

/** Also the top bar's Workspace menu. */
export const WORKSPACE_COMMANDS: Command[] = [
  { label: "New request", icon: Plus, words: "create add", run: () => newRequest() },
  { label: "New folder", icon: FolderPlus, words: "create add collection", run: () => openNewFolder() },
  { label: "Import", icon: Upload, words: "curl openapi postman insomnia har", run: openImport },
  { label: "Export", icon: Download, words: "postman har backup", run: () => openExport() },
  { label: "Edit environments", icon: Variable, words: "variables secrets", run: openEnvironments },
  { label: "Add the sample", icon: BookOpen, words: "example demo bookshop", run: () => addSample().catch(showError) },
  { label: "Search threads", icon: Search, words: "find chat messages", run: openThreadSearch },
];

/** Also the top bar's settings menu. */
export const SETTINGS_COMMANDS: Command[] = [
  { label: "Model settings", icon: Bot, words: "provider key ollama openai anthropic gemini", run: openModelSettings },
  { label: "Keyboard shortcuts", icon: Keyboard, keys: KEYS.shortcuts, words: "help keys", run: openShortcuts },
];

export const THEMES: { value: Theme; label: string; icon: LucideIcon }[] = [
  { value: "system", label: "System theme", icon: Monitor },
  { value: "light", label: "Light theme", icon: Sun },
  { value: "dark", label: "Dark theme", icon: Moon },
];

const WINDOW_COMMANDS: Command[] = [
  { label: "Show or hide the Dashbot panel", icon: MessageSquare, keys: KEYS.panel, words: "chat", run: togglePanel },
  { label: "Float or dock the Dashbot panel", icon: PictureInPicture2, words: "chat", run: toggleFloating },
  { label: "Show the global thread", icon: MessagesSquare, words: "chat", run: () => showThread(GLOBAL_THREAD) },
  { label: "Show or hide the request list", icon: PanelLeft, keys: KEYS.list, words: "sidebar", run: toggleList },
  { label: "Show or hide the logs", icon: SquareTerminal, keys: KEYS.logs, words: "console", run: toggleLogs },
  { label: "Reset the layout", icon: RotateCcw, words: "panes sizes", run: resetLayout },
  ...THEMES.map(({ value, label, icon }) => ({ label, icon, words: "mode", run: () => theme.set(value) })),
];

/** What can be done with the selected request. */
function requestCommands(request: ApiRequest): Command[] {
  return [
    { label: "Send request", icon: Send, keys: SEND_SHORTCUT, run: () => send(request.id) },
    { label: "Show the history", icon: History, words: "earlier sends responses diff", run: openHistory },
    ...menuOf(request),
  ];
}

function taskCommands({ id }: ApiRequest): Command[] {
  return Object.entries(QUICK_ACTIONS).map(([task, { name, icon, hint }]) => ({
    label: `Ask Dashbot: ${name}`,
    icon,
    words: hint,
    run: () => {
      showThread(id);
      askForTask(id, task as QuickTask);
    },
  }));
}

export function allCommands(selected: ApiRequest | undefined): Command[] {
  return [
    // Send is not first, where a stray Enter would run it.
    ...WORKSPACE_COMMANDS,
    ...(selected ? requestCommands(selected) : []),
    ...SETTINGS_COMMANDS,
    ...(selected ? taskCommands(selected) : []),
    ...WINDOW_COMMANDS,
  ];
}

function resetLayout(): void {
  listOpen.set(true);
  listWidth.set(AUTOMATIC);
  panelWidth.set(AUTOMATIC);
  editorPercent.set(EDITOR_PERCENT);
  chosenPlace.set(UNPLACED);
  changePanel({ open: true, floating: false, minimised: false });
}
