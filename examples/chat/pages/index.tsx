import type {Metadata} from 'platen/router';
import type {ReactElement} from 'react';
import {ReplayChat} from '../components/replay-chat.js';
import {openTranscript} from '../model/open-transcript.js';

export const metadata: Metadata = {title: 'Chat (replay)'};

export default async function Page(): Promise<ReactElement> {
  return <ReplayChat {...(await openTranscript(process.argv.slice(2)))} />;
}
