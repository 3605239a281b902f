import {ScrollView} from 'platen';
import {type LayoutProps, usePathname} from 'platen/router';
import {Separator, ThemeProvider, Toaster} from 'platen/ui';
import type {ReactNode} from 'react';
import {Footer} from '../components/footer.js';
import {FrameLog} from '../components/frame-log.js';
import {Header} from '../components/header.js';
import {stepAt} from '../components/steps.js';

export default function Layout({children}: LayoutProps): ReactNode {
  const step = stepAt(usePathname());
  return (
    <ThemeProvider>
      <Toaster width={32}>
        <FrameLog>
          <Header />
          <Separator />
          <ScrollView key={step} paddingLeft={1}>
            {children}
          </ScrollView>
          <Footer />
        </FrameLog>
      </Toaster>
    </ThemeProvider>
  );
}
