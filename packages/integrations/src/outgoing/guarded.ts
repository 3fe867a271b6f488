import { reportBrokenCall } from '@log/core/extend';

/** Node ends the process if a channel's listener throws. */
export function guarded<Message>(listener: (message: Message) => void): (message?: unknown) => void {
  return (message) => {
    try {
      listener(message as Message);
    } catch (error) {
      reportBrokenCall(error);
    }
  };
}
