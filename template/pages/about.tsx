import {Text} from 'platen';
import type {Metadata} from 'platen/router';

export const metadata: Metadata = {title: 'About', order: 2};

export default function About() {
  return <Text>Each file in pages/ is a screen. Add one, and it joins the menu.</Text>;
}
