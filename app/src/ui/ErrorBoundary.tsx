import { Component, type ReactNode } from "react";
import { messageOf } from "../base/format";
import { Button } from "./Button";
import { Notice } from "./Notice";

/** Keeps a failure to render, or to load code on demand, from blanking the rest of the page. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { failure: string | null }> {
  override state = { failure: null };

  static getDerivedStateFromError(error: unknown) {
    return { failure: messageOf(error) };
  }

  override render() {
    if (this.state.failure === null) {
      return this.props.children;
    }
    return (
      <Notice tone="danger" urgent actions={<Button onClick={() => location.reload()}>Reload</Button>}>
        This part of the page couldn't be shown: {this.state.failure}
      </Notice>
    );
  }
}
