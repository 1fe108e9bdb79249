import { phrases } from './phrases';

export const REMARKS = phrases(`
  Checked with the team and ready to go. | Set up at the start of the year and reviewed every quarter.
  Used mostly on weekdays, with a peak in the morning. | Agreed by phone, and confirmed in writing.
  Replaces the earlier version from last spring. | Needs one more review before the end of the month.
  Shared with the regional offices. | Kept up to date by the support team.
  Added at the request of a long-standing customer. | A good starting point for most cases.
  Running smoothly since the last update. | See the attached notes for the details.
  Planned together with the partner in Lisbon. | Moved forward by a week to suit everyone.
  Covers the basics, with room to grow. | The most popular choice this season.
  Approved after a short trial. | Follow up again in two weeks.`);

export const TEASERS = phrases(`
  What worked, what did not, and what we would do differently. | A short, practical guide with examples.
  It took longer than planned, and it was worth it. | Three ideas that you can try this afternoon.
  The mistakes I made, so that you do not have to. | A simple method that has held up for years.
  Why the obvious answer turned out to be wrong. | Everything I wish I had known at the start.
  Small changes that made a surprising difference. | An honest account, with the numbers.
  A few lessons from doing it the hard way. | Where to begin, and what can wait.`);

export const STORY = phrases(`
  It began as a small experiment, and nobody expected it to last.
  The first week was mostly spent finding out what we did not know.
  We wrote down every problem as it came up, however trivial it seemed.
  After a month, a pattern started to show. | Most of the effort went into things that nobody sees.
  The simplest option turned out to be the best one. | Friends who had tried it before gave the same advice.
  Not everything went to plan, and some of it had to be done twice.
  A little preparation the evening before made the biggest difference.
  It helps to change one thing at a time and watch what happens.
  Looking back, we should have asked for help much sooner.
  The results were modest at first, but they kept adding up.
  There is still plenty to improve, and that is part of the fun.
  If you try it yourself, start small and give it time.`);

export const COMMENTS = phrases(`
  Thanks for sharing, this was just what I needed. | We tried the same last year and can recommend it.
  Could you say more about how you got started? | Clear and to the point. Bookmarked!
  I had a different experience, but I see the argument. | Sent this to my whole team.
  How long did it take in the end? | The second point matches what I have seen.
  Great to see this written down at last. | Looking forward to the follow-up.
  This saved me a whole afternoon. | Would you do it the same way again?`);

export const PRODUCT_NOTES = phrases(`
  Made to last, and easy to look after. | Light enough to take anywhere.
  A customer favorite, now in three colors. | Comes with a two-year guarantee.
  Simple design that suits any room. | Made from responsibly sourced materials.
  Ready to use straight out of the box. | Small in size, and big on comfort.`);

export const VISIT_NOTES = phrases(`
  Annual check-up | Vaccination booster | Dental cleaning | Follow-up after treatment | Blood test
  Weight check and diet advice | Ear infection | Skin allergy | X-ray of the left leg
  Stitches removed | Eye examination | Prescription renewed`);

export const BIOS = phrases(`
  Writes about work, travel and good coffee. | Product designer by day, baker by night.
  Curious about most things, expert in a few. | Runs long distances, slowly.
  Teacher, parent and weekend gardener. | Has been building for the web for twelve years.
  Reads two books at a time and finishes neither. | Happiest outdoors with a camera.`);

export const QUESTIONS = phrases(`
  How do I change my delivery address? | What is the capital of Portugal? | When does the office open?
  Which planet is closest to the sun? | Can I pay by invoice? | How long does shipping take?
  Where can I find my order number? | How many sides has a hexagon?`);
